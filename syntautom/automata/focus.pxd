from syntautom.automata.chart cimport Chart
from syntautom.automata.tables cimport Tables


cdef void find_calm(Chart *chart, Tables tables) noexcept nogil
