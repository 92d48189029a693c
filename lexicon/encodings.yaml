# What tells one single-byte encoding from another. See docs/input.md.
version: 1

# The candidates, each with the bits that it must win by for being rare.
code_pages: {cp1251: 0, koi8-r: 2, cp866: 2, iso8859-5: 12, mac-cyrillic: 12}

# Signs outside ASCII that ordinary text has.
signs: "«»„“”‘’—–…№•°§·©€\u00a0\u00ad"

# The cost in bits of each letter after each other, -log2 P(next | letter), rounded and at most 15, as one
# hexadecimal digit. The columns are in the order of the rows; `_` is the edge of a word. Counted, with
# add-one smoothing, on public news and classic prose.
letter_pairs:
  _: "1764656765e576454645698a69cfff7c7f"
  а: "2d7475664974344c65449869668fffd65e"
  б: "54a7ca3bd4f74863f47b4f8caa6728cb5d"
  в: "33caa73f64f8585376476fab96bc48ff7c"
  г: "44dac45ff4f74a61f49a5fff9cffefddff"
  д: "53a5b938a3f7584384674e9798f965ca6b"
  е: "2a6555566956443864449b77667ffff88b"
  ж: "538fa319f3f6aa37fa9b5ffb8ffff8ebfa"
  з: "32645457a5f76635d68a5ffc9bf956fa5d"
  и: "28757558565544488654ca56578fffe75f"
  й: "0dbcc6bfcdf78859db45fdd876dfffffdf"
  к: "32e7ec69b3fb6c52e4764ddaebfffedefe"
  л: "33ba8937c3f78c739d595def8dff63d55b"
  м: "239c9f3fd3f87943898b4cfbacbf58cc6b"
  н: "42bb973cb3f7ef43e9775ad78c9f46f85c"
  о: "2d544456675644496444a98a679fffb77d"
  п: "84efff3ff5f85f8182a85dcaacdf67ed6d"
  р: "52877637a3f797629a764a8997af56d85c"
  с: "4595b84bc5f4466458626c8a79fb74e848"
  т: "33b4d93ed4f78a6294595dc98dcc53e97c"
  у: "295544746a85446c5544ea6b557fffa59f"
  ф: "43af8f3fc2fb5993e37657fecbef76caaa"
  х: "14f5cd7ff5fd5762d6796fefbafdfdbfff"
  ц: "32c6cf2fb3f5bac4dbae4dfbfdff4bfbcf"
  ч: "53fbff2df3f59b48f8d24feff7fff6fff9"
  ш: "63f8ff2ff2f449459bc75ffdfdfff4fcf9"
  щ: "73fcff1ff2ffff6af9ff5ffffffff7fff7"
  ъ: "7ddddd1ddadbdccdddabdddcddddddd417"
  ы: "2f6477498a36346f7655bf4a65afffffbf"
  ь: "1f79895e77f4f64acf47fbc885bffff55c"
  э: "7dc988ee9f85676d7780e87bfaffffdfed"
  ю: "1b4c94c88dc8776ea654fc88664fffe8ef"
  я: "1f9675775986565f9854ef787a7ffff77f"
  ё: "1e9787e87e97444e7464dd7dd8beeecbee"
