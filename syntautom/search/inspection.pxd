from syntautom.search.chart cimport Chart
from syntautom.words.tokens cimport Tokens


cdef describe(Chart *chart, Tokens tokens)
