// Numbers and names as the tables spell them, whatever the reader's language.

/** @param {number} value */
function spell(value) {
  const size = Math.abs(value);
  return size >= 1e12 || (size > 0 && size < 1e-4)
    ? value.toExponential().toUpperCase()
    : value.toLocaleString("en-US", { maximumSignificantDigits: 14 });
}

/** @param {number} count @param {string} one */
function counted(count, one, many = `${one}s`) {
  return `${spell(count)} ${count === 1 ? one : many}`;
}

/** @param {number} share */
function percent(share) {
  return share > 0 && share < 0.005 ? "under 1%" : share >= 0.995 && share < 1 ? "over 99%" : `${Math.round(100 * share)}%`;
}

/** @param {number} value */
function hundredths(value) {
  return (value / 100).toFixed(2);
}

/** @param {string} text @param {number} length */
function shorten(text, length) {
  const characters = [...text];
  return characters.length > length ? `${characters.slice(0, length).join("")}…` : text;
}
