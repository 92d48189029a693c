from syntautom.automata.chart cimport Chart
from syntautom.automata.tables cimport Tables
from syntautom.weights.context cimport Context


cdef void trace(Chart *chart, Tables tables, Context context, int item) noexcept nogil
cdef void weigh_links(const Chart *chart, float *evidence) noexcept nogil
