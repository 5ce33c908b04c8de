number:
  decimal_mark: "."
acknowledged: "{message} Accepted by the author: {reason}"
suggestion:
  none: Nothing of this kind is declared yet.
  nearest: Did you mean “{nearest}”?
  case: Did you mean “{nearest}”? It differs only in upper and lower case.
  alphabet: Did you mean “{nearest}”? It looks the same, but one is typed with Cyrillic letters and the other with Latin ones.
