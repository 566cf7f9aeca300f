"""Renders the JSON list of templates on stdin with Django or Jinja2, under each of the engine's usual settings."""
import json
import sys

DATA = {"a": True, "b": False, "items": [1, 2], "nothing": [], "word": "W"}


def django_renderers():
    import django
    from django.conf import settings
    from django.template import Context, Engine

    settings.configure(USE_I18N=True)
    django.setup()
    parent = {"base.html": "<main>x{% block one %}{% endblock %}y{% block two %}{% endblock %}z</main>"}
    libraries = {name: f"django.templatetags.{name}" for name in ("i18n", "static", "l10n")}
    engine = Engine(libraries=libraries, loaders=[("django.template.loaders.locmem.Loader", parent)])
    return [lambda source: engine.from_string(source).render(Context(DATA))]


def jinja_renderers():
    from jinja2 import Environment

    def renderer(**options):
        environment = Environment(extensions=["jinja2.ext.i18n", "jinja2.ext.loopcontrols"], **options)
        environment.install_null_translations()
        return lambda source: environment.from_string(source).render(DATA)

    return [renderer(), renderer(trim_blocks=True, lstrip_blocks=True)]


renderers = {"django": django_renderers, "jinja": jinja_renderers}[sys.argv[1]]()
json.dump([[render(source) for render in renderers] for source in json.load(sys.stdin.buffer)], sys.stdout)
