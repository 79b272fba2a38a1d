// Prints pagmo's nanoseconds per evaluation on the benchmark job: sphere, D = 30, population 30, 30,000 evaluations, one thread.
#include <algorithm>
#include <chrono>
#include <cstdio>
#include <string>
#include <vector>

#include <pagmo/algorithm.hpp>
#include <pagmo/algorithms/cmaes.hpp>
#include <pagmo/algorithms/de.hpp>
#include <pagmo/algorithms/gwo.hpp>
#include <pagmo/algorithms/pso.hpp>
#include <pagmo/population.hpp>
#include <pagmo/problem.hpp>

namespace
{
constexpr unsigned dimension = 30, size = 30, generations = 999, repeats = 5;

struct sphere {
    pagmo::vector_double fitness(const pagmo::vector_double &x) const
    {
        double sum = 0;
        for (double value : x)
            sum += value * value;
        return {sum};
    }

    std::pair<pagmo::vector_double, pagmo::vector_double> get_bounds() const
    {
        return {pagmo::vector_double(dimension, -100), pagmo::vector_double(dimension, 100)};
    }
};

// Tolerances of 0 make each algorithm spend the whole budget. DE's variant 7 is rand/1/bin, and PSO's topology 1 is the global best.
pagmo::algorithm create(const std::string &name, unsigned seed)
{
    if (name == "GWO")
        return pagmo::algorithm{pagmo::gwo(generations, seed)};
    if (name == "PSO")
        return pagmo::algorithm{pagmo::pso(generations, 0.7298, 2.05, 2.05, 0.5, 5, 1, 4, false, seed)};
    if (name == "DE")
        return pagmo::algorithm{pagmo::de(generations, 0.5, 0.9, 7, 0, 0, seed)};
    return pagmo::algorithm{pagmo::cmaes(generations, -1, -1, -1, -1, 0.25, 0, 0, false, true, seed)};
}
}

int main(int count, char **arguments)
{
    if (count != 2) {
        std::fputs("usage: pagmo_driver GWO|PSO|DE|CMA-ES\n", stderr);
        return 2;
    }
    std::vector<double> times;
    for (unsigned seed = 1; seed <= repeats; seed++) {
        auto start = std::chrono::steady_clock::now();
        auto result = create(arguments[1], seed).evolve(pagmo::population{sphere{}, size, seed});
        std::chrono::duration<double, std::nano> spent = std::chrono::steady_clock::now() - start;
        times.push_back(spent.count() / result.get_problem().get_fevals());
    }
    std::printf("%.1f\n", *std::min_element(times.begin(), times.end()));
}
