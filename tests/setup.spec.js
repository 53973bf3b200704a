// The set-up script, on a copy of it and a machine made of stand-ins.

import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { expect, test } from "@playwright/test";

const USUAL = {
  rustc: "echo rustc 1.95.0",
  rustup: "exit 1",
  node: "echo v20.20.2",
  npm: "true",
  id: "echo 1000",
  sudo: 'echo "sudo $*"',
  "apt-get": "true",
};

function script(path, body) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, `#!/bin/sh\n${body}\n`, { mode: 0o755 });
}

function run(command, tools = {}) {
  const home = test.info().outputPath();
  cpSync("scripts", `${home}/scripts`, { recursive: true });
  cpSync("Cargo.toml", `${home}/Cargo.toml`);
  script(`${home}/scripts/debian-wasm-rust.sh`, "echo second Rust; exit 1");
  const setup = readFileSync("scripts/setup.sh", "utf8");
  writeFileSync(`${home}/scripts/setup.sh`, setup.replace("/usr/local/lib/", `${home}/`));
  for (const [name, body] of Object.entries({ ...USUAL, ...tools }))
    script(`${home}/bin/${name}`, body);
  for (const name of ["bash", "sed", "cut", "dirname"])
    symlinkSync(spawnSync("which", [name]).stdout.toString().trim(), `${home}/bin/${name}`);
  const env = { HOME: home, PATH: `${home}/bin` };
  const { stdout, stderr } = spawnSync(`${home}/bin/bash`, command.split(" "), { cwd: home, env });
  return `${stdout}${stderr}`;
}

// They need no browser, so once is enough.
test.describe("set-up", { tag: "@chromium" }, () => {
  for (const [tools, said] of [
    [{ rustc: "exit 127" }, "Install Rust 1.95 or later"],
    [{ rustc: "echo rustc 1.80.1" }, "this is 1.80.1. Run `rustup update stable`"],
    [{ node: "echo v18.19.0" }, "this is 18.19.0. Install one"],
    [{ rustc: "echo rustc 1.100.0-nightly" }, "Adding Rust's WebAssembly target"],
  ]) {
    test(`says: ${said}`, () => expect(run("scripts/setup.sh test", tools)).toContain(said));
  }

  test("installs no second Rust unasked", () => {
    const said = run("scripts/setup.sh build");
    expect(said).toContain("Run `rustup target add wasm32-unknown-unknown` with a network");
    expect(said).not.toMatch(/sudo|second Rust/);
  });

  test("installs it when it runs as root already", () => {
    expect(run("scripts/setup.sh build", { id: "echo 0" })).toContain("second Rust");
  });

  test("finds Chrome where macOS keeps it", () => {
    const chrome = "Applications/Google Chrome.app/Contents/MacOS/Google Chrome";
    script(test.info().outputPath(chrome), "true");
    expect(run("scripts/find-browser.sh chromium")).toContain(chrome);
  });
});
