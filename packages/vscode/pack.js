// Writes the extension as a .vsix into build/, or into the folder that is named. It takes the schema from dist/.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { zipSync } from "fflate";
import { build } from "rolldown";

const here = (name) => fileURLToPath(new URL(name, import.meta.url));
const read = (name) => readFileSync(here(name), "utf8");

const manifest = { ...JSON.parse(read("manifest.json")), version: JSON.parse(read("../../package.json")).version };

const CONTENT_TYPES = `<?xml version="1.0" encoding="utf-8"?>
<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
  <Default Extension=".js" ContentType="application/javascript"/>
  <Default Extension=".json" ContentType="application/json"/>
  <Default Extension=".md" ContentType="text/markdown"/>
  <Default Extension=".txt" ContentType="text/plain"/>
  <Default Extension=".vsixmanifest" ContentType="text/xml"/>
</Types>
`;

const PACKAGE_MANIFEST = `<?xml version="1.0" encoding="utf-8"?>
<PackageManifest Version="2.0.0" xmlns="http://schemas.microsoft.com/developer/vsx-schema/2011">
  <Metadata>
    <Identity Language="en-US" Id="${manifest.name}" Version="${manifest.version}" Publisher="${manifest.publisher}"/>
    <DisplayName>${manifest.displayName}</DisplayName>
    <Description xml:space="preserve">${manifest.description}</Description>
    <Categories>${manifest.categories}</Categories>
    <Properties>
      <Property Id="Microsoft.VisualStudio.Code.Engine" Value="${manifest.engines.vscode}"/>
      <Property Id="Microsoft.VisualStudio.Code.ExtensionKind" Value="${manifest.extensionKind}"/>
    </Properties>
    <License>extension/LICENSE.txt</License>
  </Metadata>
  <Installation><InstallationTarget Id="Microsoft.VisualStudio.Code"/></Installation>
  <Dependencies/>
  <Assets>
    <Asset Type="Microsoft.VisualStudio.Code.Manifest" Path="extension/package.json" Addressable="true"/>
    <Asset Type="Microsoft.VisualStudio.Services.Content.Details" Path="extension/README.md" Addressable="true"/>
    <Asset Type="Microsoft.VisualStudio.Services.Content.License" Path="extension/LICENSE.txt" Addressable="true"/>
  </Assets>
</PackageManifest>
`;

const { output } = await build({
  input: here("src/extension.ts"),
  platform: "node",
  external: ["vscode"],
  write: false,
  output: { format: "cjs", comments: { legal: true, jsdoc: false } },
});

const texts = {
  "[Content_Types].xml": CONTENT_TYPES,
  "extension.vsixmanifest": PACKAGE_MANIFEST,
  "extension/package.json": JSON.stringify(manifest, null, 2),
  "extension/extension.js": output[0].code,
  "extension/schema.json": read("../../dist/schema.json"),
  "extension/README.md": read("README.md"),
  "extension/LICENSE.txt": read("../../LICENSE"),
};
const entries = Object.entries(texts).map(([name, text]) => [name, Buffer.from(text)]);

const folder = process.argv[2] ?? here("../../build");
const path = join(folder, `dotfmt-${manifest.version}.vsix`);
mkdirSync(folder, { recursive: true });
writeFileSync(path, zipSync(Object.fromEntries(entries)));
console.log(path);
