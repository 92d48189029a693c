from syntautom.automata.chart cimport Chart
from syntautom.automata.tables cimport Tables
from syntautom.weights.frequencies cimport Frequencies


cdef void add_nodes(Chart *chart, Tables tables, Frequencies counts) noexcept nogil
