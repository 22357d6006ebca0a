// The C++ header.
//
//     c++ -std=c++17 tour.cpp $(pkg-config --cflags --libs cubic)
#include <cstdlib>
#include <iostream>

#include <cubic.hpp>

int main() {
    std::cout << "cubic " << cubic::version() << "\nx^3 + 6x - 20:";
    std::complex<double> product = 1;
    for (std::complex<double> z : cubic::all_roots(1, 0, 6, -20)) {
        std::cout << ' ' << z;
        product *= z;
    }

    std::cout << "\n(x - 1)^2 (x - 2):";
    for (auto [value, multiplicity] : cubic::distinct_roots(1, -4, 5, -2))
        std::cout << ' ' << value << " (" << multiplicity << "x)";

    const cubic::roots<float> single = cubic::real_roots(1.f, 0.f, 0.f, -8.f);
    std::cout << "\nx^3 - 8, in float: " << single[0];

    const auto failed = cubic::real_roots(0, 0, 0, 0);
    std::cout << "\n0: " << cubic::status_message(failed.status()) << '\n';
    return product == 20.0 && single[0] == 2 && !failed.ok() ? EXIT_SUCCESS : EXIT_FAILURE;
}
