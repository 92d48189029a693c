# How a typed word is turned into the key under which it is looked up.
version: 1

alphabet: абвгдеёжзийклмнопрстуфхцчшщъыьэюя

# A letter that writers may replace with a plainer one.
optional_letters: {ё: е}

# Latin letters that are mended inside a word of the alphabet above.
look_alikes:
  {a: а, c: с, e: е, o: о, p: р, x: х, y: у, k: к, ë: ё, á: а, é: е, ó: о, ý: у,
   A: А, B: В, C: С, E: Е, H: Н, K: К, M: М, O: О, P: Р, T: Т, X: Х, Y: У, Ë: Ё}

# Letters with a built-in stress mark, and hyphens inside a word.
letters: {ѐ: е, ѝ: и, Ѐ: Е, Ѝ: И, "\u2010": "-", "\u2011": "-"}

# Stress marks, soft hyphens, zero-width and direction characters, emoji variation selectors.
ignored: "\u0301\u0300\u00ad\u200b\u200c\u200d\u200e\u200f\u2060\ufeff\ufe0f"

# Tokens that mean the same, under the one that stands for them all.
marks:
  '"': [«, », „, “, ”, ‟, ‘, ’, ‚, ‹, ›, "'", "''", "``", "`", "&#39;&#39;", "&quot;", "<<", ">>", "＂"]
  —: ["-", "--", "---", –, ―, ‒, −]
  "...": […, "..", "....", "....."]
  "!": ["!!", "!!!", "!!!!", "!!!!!"]
  "?": ["??", "???", "????"]
