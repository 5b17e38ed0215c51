// An engine may hold a string flat, as a view of a longer one, or as two that are joined. No result may depend on which.

/** Its neighbours in the longer string would complete half an emoji at either end. */
function sliced(text) {
  return `\ud83d${text}\ude00 more`.slice(1, 1 + text.length);
}

/** The same units, in a form that `choice`, any whole number, picks. A join may part a pair. */
export function inSomeForm(text, choice) {
  const cut = Math.floor(choice / 3) % (text.length + 1);
  if (choice % 3 === 0) return text;
  return choice % 3 === 1 ? sliced(text) : text.slice(0, cut) + text.slice(cut);
}
