from syntautom.trees.branches cimport Tree
from syntautom.trees.parsed cimport Parsed


cpdef Tree table_tree(Parsed parsed)
