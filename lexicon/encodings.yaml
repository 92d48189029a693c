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
  _: "0653546754b464443535577858cfef696f"
  а: "2b6465665874344b64449867668fffb65c"
  б: "6486c93bc4f74863e36b4f8eb95629a95a"
  в: "23c9983f74f7585386476daba6bc47ee7a"
  г: "54baa44fe4f84a61e4995fefabffdfbcef"
  д: "43a5a82693f7584375684fa898fa66a969"
  е: "29655466695644387344a977677ffff989"
  ж: "637da31af3f6ab36c99d5ffc7ffff8bae7"
  з: "32646458a4f76534a59b5fdbacfa57db6b"
  и: "27757558555544478644b956679fffc65e"
  й: "0aaaa69fabf78857b945fbb877dfffdebf"
  к: "32c7cd57b3f95b72c4654cc8faffdebeeb"
  л: "33bb8937c3f77b739b595ddf9cff63a559"
  м: "2389ad3ed3f87743697d4bdbaecf57ab6b"
  н: "42c9863ba3f7cd43c96559b78c9e46d95a"
  о: "2b544466675644476444a989679fffa87a"
  п: "84eeee3ff5f95c8172985dcabcff68bd7c"
  р: "52877737a3f787529865498998cf57b969"
  с: "4595b84bd5f3466457526a8a78fb74c948"
  т: "3394d93ec4f7895294595cba8dbc53c97a"
  у: "275654646885556a5544ca69456fff949f"
  ф: "438e6d3ea2e95982d46656edebee77a9c8"
  х: "14d6ca7ff5fb7862b5786fcfcbfdda9ffd"
  ц: "43a6be2e91f69bb5ba8d5edaffff4febcf"
  ч: "63fbdd2bf3f67b49e9b25fcfd7fff6cff7"
  ш: "63d7fe2ff2f549458a965eddfefff4dce7"
  щ: "83ecdd1ee2eede6beaee5eeeeeeee6eed5"
  ъ: "5bbbbb2bb7bbbbbbbbabbbbbbbbbbbbb15"
  ы: "2e64774a8946346f7655de3a76cffffe9f"
  ь: "1e68885f67f4f53aad46f9b885afffe559"
  э: "7c9686cd9c64455b6561b789d9eeeebebb"
  ю: "194b84d76bb8685c9553ffa8594fffc8de"
  я: "1f7586676a97555d9864ff687a6ffff77f"
  ё: "2d9676d76d86433d8463cd6dc8adddbadd"
