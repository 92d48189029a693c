from syntautom.automata.chart cimport Chart
from syntautom.automata.tables cimport Tables
from syntautom.weights.frequencies cimport Frequencies


cdef describe(Chart *chart, Tables tables, Frequencies counts, bint path_only)
