// Boost fills the slots of missing roots with NaN.
#include <algorithm>
#include <boost/math/tools/cubic_roots.hpp>

extern "C" int rival_boost(double a, double b, double c, double d, double roots[3]) {
    const auto found = boost::math::tools::cubic_roots(a, b, c, d);
    const auto is_root = [](double x) { return x == x; };
    return static_cast<int>(std::copy_if(found.begin(), found.end(), roots, is_root) - roots);
}
