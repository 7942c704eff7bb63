/** Runs in the page. The colours of elements, or of a pseudo-element of each, as red, green and blue from 0 to 255. */
function coloursIn(elements, part) {
  const context = new OffscreenCanvas(1, 1).getContext('2d');
  return elements.map((element) => {
    context.clearRect(0, 0, 1, 1);
    context.fillStyle = getComputedStyle(element, part).color;
    context.fillRect(0, 0, 1, 1);
    return context.getImageData(0, 0, 1, 1).data.slice(0, 3).join(' ');
  });
}

module.exports = { coloursIn };
