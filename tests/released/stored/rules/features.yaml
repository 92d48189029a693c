version: 1
attributes:
  tran: VERB transitive
features:
  Subcat=Tran: VERB transitive
