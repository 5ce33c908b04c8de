number:
  decimal_mark: ","
acknowledged: "{message} Zaakceptowano z uzasadnieniem: {reason}"
suggestion:
  none: Niczego takiego jeszcze nie zadeklarowano.
  nearest: Czy chodziło o „{nearest}”?
  case: Czy chodziło o „{nearest}”? Różnica dotyczy tylko wielkości liter.
  alphabet: Czy chodziło o „{nearest}”? Wygląda tak samo, ale jedno zapisano cyrylicą, a drugie literami łacińskimi.
