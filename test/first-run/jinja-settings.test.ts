import { expect, test } from "vitest";
import { init } from "./init.ts";

const PAGE = "{% block a %}\n<p>{{ url_for('b') }}</p>\n{% endblock %}\n";
const FLASK = "from flask import Flask\napp = Flask(__name__)\n";
const environment = (given) => `import jinja2\nenv = jinja2.Environment(\n    loader=Loader("t"),${given}\n)\n`;
const BACKEND = '"BACKEND": "django.template.backends.jinja2.Jinja2"';

test.each([
  ["Flask's defaults", { "app.py": FLASK }, [false, false]],
  ["what a Flask app sets", { "app.py": `${FLASK}app.jinja_env.trim_blocks = True\n` }, [true, false]],
  ["Flask's options", { "app.py": `${FLASK}app.jinja_options = dict(lstrip_blocks=True)\n` }, [false, true]],
  ["no comment", { "app.py": `${FLASK}# app.jinja_env.trim_blocks = True\n` }, [false, false]],
  ["an Environment call", { "build.py": environment("trim_blocks=True, lstrip_blocks=True") }, [true, true]],
  ["the defaults of one", { "build.py": environment("") }, [false, false]],
  ["Django's backend", { "settings.py": `T = [{${BACKEND}, "OPTIONS": {"trim_blocks": True}}]\n` }, [true, false]],
  ["Sphinx", { "site/conf.py": 'templates_path = ["_templates"]\n' }, [false, false]],
  ["nothing computed", { "build.py": environment("trim_blocks=debug") }, [undefined, false]],
  ["nothing that two disagree on", { "app.py": FLASK, "mail.py": environment("trim_blocks=True") }, [undefined, false]],
  ["nothing from a library's tests", { "tests/app.py": FLASK }, [undefined, undefined]],
  ["nothing beside Ansible", { "app.py": FLASK, "roles/web/main.yml": "" }, [undefined, undefined]],
])("takes %s", (_name, files, settings) => {
  const { config } = init({ "requirements.txt": "jinja2\n", "site/_templates/a.html.jinja": PAGE, ...files });
  expect([config.options?.jinja?.trimBlocks, config.options?.jinja?.lstripBlocks]).toEqual(settings);
});
