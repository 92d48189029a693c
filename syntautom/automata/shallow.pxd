from syntautom.automata.chart cimport Chart
from syntautom.automata.tables cimport Tables


cdef void find_groups(Chart *chart, Tables tables) noexcept nogil
