// Uses the try-it page's grid as a person does. It is a canvas, so cells are reached by the name box and by pixels.

const nameBox = (page) => page.locator('.grid [data-u-comp=defined-name] input');
const canvas = (page) => page.locator('.grid canvas[id^=univer-sheet-main-canvas]');

export const selectedCell = (page) => nameBox(page).inputValue();

export async function goTo(page, address) {
  await nameBox(page).fill(address);
  await nameBox(page).press('Enter');
}

export async function typeIn(page, address, text) {
  await goTo(page, address);
  await page.keyboard.type(text);
  await page.keyboard.press('Enter');
}

/** Picks an item of the menu of a row's number or a column's letter, which are at these pixels of the canvas. */
export async function contextMenu(page, position, ...items) {
  await canvas(page).click({ position, button: 'right' });
  for (const item of items)
    await page
      .getByText(item)
      .first()
      .click({ position: { x: 4, y: 8 } });
}

/** The cells on screen that are painted in a colour, found by clicking on each patch of it. */
export async function paintedCells(page, colour) {
  const patches = await canvas(page).evaluate(async (element, hex) => {
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
    const { data, width, height } = element.getContext('2d').getImageData(0, 0, element.width, element.height);
    const rgb = [1, 3, 5].map((start) => parseInt(hex.slice(start, start + 2), 16));
    const is = (x, y) => rgb.every((value, channel) => data[(y * width + x) * 4 + channel] === value);
    const corners = [];
    for (let y = 1; y < height - 15; y++) {
      for (let x = 1; x < width - 15; x++) {
        const isCorner = is(x, y) && !is(x - 1, y) && !is(x, y - 1) && is(x + 15, y) && is(x, y + 15);
        // No line is drawn between painted cells, so a patch may span several rows, of 24 pixels each.
        for (let top = y; isCorner && is(x, top + 1) && is(x, top + 15); top += 24)
          corners.push({ x: x + 10, y: top + 8 });
      }
    }
    return corners;
  }, colour);
  const cells = new Set();
  for (const position of patches) {
    await canvas(page).click({ position });
    cells.add(await selectedCell(page));
  }
  return [...cells];
}
