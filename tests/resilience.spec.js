import { execFileSync } from "node:child_process";
import { appendFileSync, cpSync, readdirSync } from "node:fs";
import { CHROMIUM_ONLY, expect, test } from "./support/app.js";
import { DIST } from "./support/server.js";

test("the page is usable before the solver starts, and the formats load on first use", async ({
  app,
  page,
  context,
  site,
}) => {
  const requested = [];
  context.on("request", (request) => requested.push(request.url()));
  let deliver;
  const delivery = new Promise((resolve) => {
    deliver = resolve;
  });
  await context.route("**/worker.js", (route) => delivery.then(() => route.continue()));
  await page.goto(`${site.url}#/socks`);
  await app.typeIn(1, 0, "Mine");
  deliver();
  await expect(app.answer).toContainText("Mine");
  expect(requested.filter((address) => address.endsWith(".wasm"))).toHaveLength(1);
  await app.paste("1 1\n2\n");
  await expect(app.score).toHaveText("2");
  expect(requested.join()).toContain("files_bg.wasm");
});

test.describe("faults", () => {
  test.use({ expectedErrors: /Content Security Policy|Failed to (load|fetch)|Out of luck/ });

  test("the policy stops inline script", async ({ app, page }) => {
    await app.open();
    await expect(page.locator("script:not([src])")).toHaveCount(0);
    const ran = await page.evaluate(() => {
      document.body.append(
        Object.assign(document.createElement("script"), { text: "window.ran = true" }),
      );
      return "ran" in window;
    });
    expect(ran).toBe(false);
  });

  test("the page says so when its wasm does not load", async ({ app, page, context }) => {
    await context.route("**/page_bg.wasm", (route) => route.abort());
    await page.goto(app.site.url);
    await expect(page.getByRole("status")).toContainText("could not load its WebAssembly");
  });

  test("a solver that does not load is reported, and can be tried again", async ({
    app,
    page,
    context,
  }) => {
    await context.route("**/worker.js", (route) => route.abort());
    await page.goto(app.site.url);
    await expect(app.answer).toContainText("could not be loaded");
    await context.unrouteAll();
    await app.click("Try again");
    await expect(app.answer).toContainText("Proven best");
  });

  test("a crashed solver is reported and replaced", CHROMIUM_ONLY, async ({ app, page }) => {
    await app.solve("socks", "1 1\n2\n", "2");
    await page.workers()[0].evaluate(() => {
      self.postMessage = () => reportError(new Error("Out of luck"));
    });
    await app.typeIn(1, 1, "8");
    await expect(app.notices).toContainText("crashed and has been replaced");
    await expect(app.score).toHaveText("8");
  });
});

test.describe("installed", () => {
  test.use({ serviceWorkers: "allow" });

  const installed = (page) =>
    expect
      .poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state))
      .toBe("activated");
  const release = (page) => page.locator("meta[name=slotwise-release]").getAttribute("content");

  /** Seals a changed copy of a release, and returns its folder. */
  function rebuilt(old, info, settings) {
    const next = info.outputPath("next");
    cpSync(`${DIST}/${old}`, `${next}/release`, { recursive: true });
    for (const file of ["manifest.json", "offline.js"]) cpSync(`static/${file}`, `${next}/${file}`);
    cpSync(`${DIST}/index.html`, `${next}/index.html`);
    execFileSync("sed", ["-i.bak", `s|${old}|release/|g`, `${next}/index.html`]);
    appendFileSync(`${next}/release/boot.js`, "// Changed.\n");
    execFileSync("scripts/seal-release.sh", {
      env: { ...process.env, ...settings, TRUNK_STAGING_DIR: next },
    });
    return next;
  }

  test("`make serve` installs nothing, and removes what was installed", async ({
    app,
    page,
    site,
  }, info) => {
    const registrations = () =>
      page.evaluate(async () => (await navigator.serviceWorker.getRegistrations()).length);
    await app.open();
    await installed(page);
    site.root = rebuilt(await release(page), info, { SLOTWISE_SERVE: "1" });
    await page.evaluate(async () => (await navigator.serviceWorker.ready).update());
    await expect.poll(registrations).toBe(0);
    await page.addInitScript(() => {
      ServiceWorkerContainer.prototype.register = () => reportError(new Error("Registered"));
    });
    await page.clock.install();
    await page.reload();
    await expect(app.score).toBeVisible();
    await page.clock.runFor(10_000);
    site.close();
    await expect(page.reload()).rejects.toThrow();
  });

  test("after one visit everything works without a server", async ({
    app,
    page,
    site,
    context,
  }) => {
    await app.open();
    await installed(page);
    if (app.isChromium) {
      const { installabilityErrors } = await (await context.newCDPSession(page)).send(
        "Page.getInstallabilityErrors",
      );
      expect(installabilityErrors.filter(({ errorId }) => errorId !== "in-incognito")).toEqual([]);
    }
    site.close();
    await app.reload();
    await app.solve("socks", "1 1\n6\n", "6");
    await app.click("Export");
    expect(String(await app.download(/^Workbook/))).toMatch(/^PK/);
  });

  test("a new release takes over whole, and the document survives", async ({
    app,
    page,
    site,
  }, info) => {
    await app.open("socks");
    await installed(page);
    await app.typeIn(1, 0, "Mine");
    await app.reload();
    const old = await release(page);

    const next = rebuilt(old, info);
    site.root = next;
    await page.evaluate(async () => (await navigator.serviceWorker.ready).update());
    await expect(app.notices).toContainText("A new version");

    // The old page still gets its own file worker, which the server no longer has.
    await app.click("Export");
    expect(String(await app.download(/^Table/))).toContain("Mine");
    const requested = [];
    page.on("request", (request) => requested.push(request.url()));
    await app.click("Reload");
    await expect
      .poll(() => release(page))
      .toBe(`${readdirSync(next).find((name) => name.startsWith("release"))}/`);
    await expect(app.answer).toContainText("Mine");
    expect(requested.join()).not.toContain(old);
  });
});
