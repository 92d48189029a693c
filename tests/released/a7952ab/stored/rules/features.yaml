version: 1
features:
  Style=Rare: own_rare
in_context:
  own_rule: {if: ADV =ужасно, as: advmod, gives: own_rare}
