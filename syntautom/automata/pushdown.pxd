from syntautom.automata.chart cimport Chart
from syntautom.automata.tables cimport Tables


cdef int search(Chart *chart, Tables tables) noexcept nogil
