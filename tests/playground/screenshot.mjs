// Usage: CHROMIUM=PROGRAM PLAYGROUND=FOLDER node screenshot.mjs doc/playground.png
// Takes the picture that the README shows.
import { launch, Visitor } from "./visitor.mjs";

const browser = await launch();
const viewport = { width: 1280, height: 780 };
const user = await Visitor.arrive(browser, { viewport, deviceScaleFactor: 1.5 });
await user.paste("input", '{\n  "primes": [2, 3 5],\n  "lossless": : true\n}');
await user.page.locator("#tree .row", { hasText: "array" }).click();
await user.page.mouse.move(0, 0);
await user.page.screenshot({ path: process.argv[2] });
await browser.close();
