// The C++ wrappers.
#include <cstring>
#include <limits>
#include <type_traits>
#include <vector>

#include "check.h"
#include "cubic.hpp"

template <class T> static bool is(const cubic::roots<T> &found, const std::vector<T> &right) {
    return found.ok() && std::vector<T>(found.begin(), found.end()) == right;
}

// Four floats choose single precision, and anything else double.
static_assert(std::is_same_v<decltype(cubic::real_roots(1.f, 1.f, 1.f, 1.f)), cubic::roots<float>>);
static_assert(std::is_same_v<decltype(cubic::real_roots(1, 1, 1, 1)), cubic::roots<double>>);
static_assert(std::is_same_v<decltype(cubic::real_roots(1.f, 1., 1, 1.f)), cubic::roots<double>>);

int main() {
    using z = std::complex<double>;
    double sum = 0;
    for (double root : cubic::real_roots(1, -6, 11, -6)) sum += root;
    CHECK(sum == 6);

    CHECK(is(cubic::real_roots(0.f, 0.f, 3.f, -1.f), {1.f / 3}));
    CHECK(is(cubic::real_roots(0, 1, 0, 1), {}));
    CHECK(is(cubic::roots_between(1, -6, 11, -6, 0, 2), {1, 2}));
    CHECK(is(cubic::bezier_roots(0, 4, 4, 0, 3), {0.5, 0.5}));
    CHECK(is(cubic::all_roots(1, 0, 6, -20), {2, z(-1, -3), z(-1, 3)}));
    CHECK(is(cubic::complex_roots(1, z(0, -3), -3, z(0, 1)), {z(0, 1), z(0, 1), z(0, 1)}));
    CHECK(cubic::roots_with_tolerance(1, -0.9, 0.15, -0.007, 1e-14).size() == 3);
    CHECK(cubic::roots_by_method(cubic::method::canou, 1, 0, 6, -20).size() == 1);
    const auto distinct = cubic::distinct_roots(1, -4, 5, -2);
    CHECK(distinct.size() == 2 && distinct[0].value == 1 && distinct[0].multiplicity == 2);

    const auto failed = cubic::real_roots(std::numeric_limits<double>::infinity(), 0, 0, 0);
    CHECK(!failed.ok() && failed.empty() && failed.status() == cubic::status::not_finite);
    CHECK(std::strcmp(cubic::message(failed.status()), cubic_status_message(CUBIC_NOT_FINITE)) == 0);
    CHECK(cubic::real_roots(0, 0, 0, 0).status() == cubic::status::every_number);
    CHECK(std::strcmp(cubic::version(), CUBIC_VERSION) == 0);

    const float one = 1;
    float x[3];
    std::int8_t count;
    CHECK(cubic::real_roots_batch(1, &one, &one, &one, &one, x, x + 1, x + 2, &count) ==
          cubic::status::ok);
    CHECK(count == 1 && x[0] == -1);
    CHECK(cubic::real_roots_batch(1, &one, &one, &one, &one, x, x, x, &count) ==
          cubic::status::bad_argument);
}
