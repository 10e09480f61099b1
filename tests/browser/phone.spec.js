import {
  answer,
  atStep,
  button,
  cell,
  expect,
  expectAccessible,
  expectNoOverflow,
  open,
  test,
} from "./support.js";

test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

test("by touch, the picture comes first, the player steps and a cell is edited", async ({
  page,
}) => {
  await open(page);
  await expect(page.locator(".drawing")).toBeInViewport({ ratio: 0.99 });
  await button(page, "Next").tap();
  await atStep(page, 1);
  await cell(page, "Capacity of Budget").tap();
  await page.keyboard.type("83");
  await expect(answer(page)).toContainText("180 →");
});

const VIEWS = {
  explore: "Play",
  predict: "Continue",
  present: "Play",
  embed: "Play",
  compare: "Least cut with exact",
  "lessons/romanovskii/2": "Fold",
  "experiments/mixed/20x50d35/2/1": "Save as CSV",
};

for (const [view, sign] of Object.entries(VIEWS)) {
  test(`${view} fits a phone`, async ({ page }) => {
    await page.goto(`./#${view}`);
    await expect(button(page, sign)).toBeVisible();
    await expectNoOverflow(page);
    await expectAccessible(page);
  });
}
