from syntautom.trees.branches cimport Tree


cpdef Tree table_tree(parsed)
