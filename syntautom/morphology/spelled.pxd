cpdef spell(str form)
cpdef str fold(str key)
cpdef list own_features(word)
cpdef frozenset tag_features(frozenset tag, bint known)
