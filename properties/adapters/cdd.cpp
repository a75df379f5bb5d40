// cddlib: exact if GMPRATIONAL is defined, and in doubles otherwise.
#include <gmpxx.h>
#include <hullcheck/numbers.h>

#include <stdexcept>

#include "adapters/peer.h"

// cdd.h needs setoper.h before it.
// clang-format off
#include <cddlib/setoper.h>
#include <cddlib/cdd.h>
// clang-format on

namespace hullcheck {
namespace {

#ifdef GMPRATIONAL
void assign(mytype target, const mpz_class& value) { mpq_set_z(target, value.get_mpz_t()); }
mpq_class exact(const mytype value) { return mpq_class(value); }
constexpr bool is_exact = true;
#else
void assign(mytype target, const mpz_class& value) { dd_set_d(target, value.get_d()); }
mpq_class exact(const mytype value) { return from_double(*value); }
constexpr bool is_exact = false;
#endif

using Matrix = std::unique_ptr<dd_MatrixType, decltype(&dd_FreeMatrix)>;
using Conversion = std::unique_ptr<dd_PolyhedraType, decltype(&dd_FreePolyhedra)>;

Matrix owned(dd_MatrixPtr matrix) { return {matrix, dd_FreeMatrix}; }

Conversion double_description(const Matrix& matrix) {
  dd_ErrorType error = dd_NoError;
  Conversion result(dd_DDMatrix2Poly(matrix.get(), &error), dd_FreePolyhedra);
  if (error != dd_NoError) throw std::runtime_error("cddlib reports an error");
  return result;
}

struct Cdd {
  /// The row 0 <= 1 keeps cddlib from taking the set as a cone, and leaving out its apex.
  static Matrix convert(Rows rows) {
    rows.push_back({0, 0, 1});
    Matrix matrix = owned(dd_CreateMatrix(std::ssize(rows), 3));
    matrix->representation = dd_Inequality;
    for (std::size_t i = 0; i < rows.size(); ++i) {
      assign(matrix->matrix[i][0], rows[i].c);
      assign(matrix->matrix[i][1], -rows[i].a);
      assign(matrix->matrix[i][2], -rows[i].b);
    }
    return matrix;
  }

  static Matrix build(const Matrix& system) {
    return owned(dd_CopyGenerators(double_description(system).get()));
  }

  struct Hull {
    Matrix inequalities = owned(nullptr);  ///< None for the empty set.
    std::vector<long> needed;
  };

  /// cddlib works on the cone over the set, which may have a facet at infinity. That is the one
  /// row that no point saturates. In doubles that test could hide an error, so all rows stay.
  static Hull hull(const Matrix& p, const Matrix& q) {
    if (p->rowsize + q->rowsize == 0) return {};
    const Matrix all = owned(dd_AppendMatrix(p.get(), q.get()));
    all->representation = dd_Generator;
    const Conversion conversion = double_description(all);
    Hull result{owned(dd_CopyInequalities(conversion.get())), {}};
    const std::unique_ptr<dd_SetFamilyType, decltype(&dd_FreeSetFamily)> incidence(
        dd_CopyIncidence(conversion.get()), dd_FreeSetFamily);
    for (long i = 0; i < result.inequalities->rowsize; ++i) {
      bool is_touched = !is_exact;
      for (long k = 0; k < all->rowsize && !is_touched; ++k) {
        is_touched =
            dd_Nonzero(all->matrix[k][0]) != 0 && set_member(k + 1, incidence->set[i]) != 0;
      }
      if (is_touched) result.needed.push_back(i);
    }
    return result;
  }

  static Rows rows(const Hull& hull) {
    if (!hull.inequalities) return {{0, 0, -1}};
    Rows result;
    for (const long i : hull.needed) {
      const auto* const row = hull.inequalities->matrix[i];
      const mpq_class a = -exact(row[1]);
      const mpq_class b = -exact(row[2]);
      const mpq_class c = exact(row[0]);
      result.push_back(whole_row(a, b, c));
      if (set_member(i + 1, hull.inequalities->linset) != 0)
        result.push_back({-result.back().a, -result.back().b, -result.back().c});
    }
    return result;
  }
};

}  // namespace

std::unique_ptr<Peer> make_cdd() {
  [[maybe_unused]] static const bool is_ready = (dd_set_global_constants(), true);
  return std::make_unique<PeerOf<Cdd>>();
}

}  // namespace hullcheck
