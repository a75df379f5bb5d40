#include "formats/write.h"

#include <fmt/format.h>
#include <hull2d/analysis.h>
#include <hull2d/relations.h>

#include <algorithm>
#include <initializer_list>
#include <stdexcept>
#include <utility>

#include "formats/decimals.h"
#include "formats/geometries.h"
#include "formats/variables.h"
#include "support/characters.h"

namespace hull2d::formats {
namespace {

using RowSpan = std::span<const Inequality>;

/// Appends items with a separator between them.
class List {
 public:
  List(std::string& out, std::string_view separator) : out_(out), separator_(separator) {}

  void add(std::initializer_list<std::string_view> pieces) {
    if (!std::exchange(empty_, false)) out_ += separator_;
    for (const std::string_view piece : pieces) out_ += piece;
  }
  [[nodiscard]] bool empty() const { return empty_; }

 private:
  std::string& out_;
  std::string_view separator_;
  bool empty_ = true;
};

/// Spells numbers exactly, or else rounded.
struct Speller {
  std::optional<std::size_t> digits{};

  [[nodiscard]] std::array<std::string, 2> pair(const Point& p) const {
    if (!digits) return {p.x.get_str(), p.y.get_str()};
    return {rounded_decimal(p.x, *digits), rounded_decimal(p.y, *digits)};
  }
  [[nodiscard]] std::array<std::string, 2> pair(const Ray& ray) const {
    const auto [x, y, unused] = triple({ray.x, ray.y, 0});
    return {x, y};
  }
  /// A rounded row is scaled so that the longer coordinate of its normal is ±1.
  [[nodiscard]] std::array<std::string, 3> triple(const Inequality& row,
                                                  Convention convention = Convention::plain) const {
    const auto [u, v, w] = columns_of(row, convention);
    if (!digits) return {u.to_string(), v.to_string(), w.to_string()};
    const auto length = std::max<mpq_class>({abs(row.a.to_mpz()), abs(row.b.to_mpz()), 1});
    const auto spelled = [&](const Integer& value) {
      return rounded_decimal(value.to_mpz() / length, *digits);
    };
    return {spelled(u), spelled(v), spelled(w)};
  }

  [[nodiscard]] std::string text(const Inequality& row, const Names& names) const {
    if (row == Inequality{0, 0, -1}) return "false";
    if (!digits) return to_string(row, names.x, names.y);
    const auto [a, b, c] = triple(row);
    std::string terms;
    for (const auto& [factor, name] : {std::pair{a, names.x}, {b, names.y}}) {
      if (factor == "0") continue;
      const bool is_negative = factor.starts_with('-');
      const std::string size = factor.substr(is_negative ? 1 : 0);
      terms += terms.empty() ? (is_negative ? "-" : "") : (is_negative ? " - " : " + ");
      terms += size == "1" ? name : size + '*' + name;
    }
    return terms + " <= " + c;
  }
};

void append_text(List list, RowSpan rows, const Names& names, Speller speller) {
  for (const Inequality& row : rows) list.add({speller.text(row, names)});
  if (list.empty()) list.add({"true"});
}

/// What stands around the two numbers of a generator.
struct Frame {
  std::string_view before_point;
  std::string_view before_ray;
  std::string_view between;
  std::string_view after;
};

void append_generators(List& list, const Generators& set, Speller speller, const Frame& frame) {
  const auto add = [&](std::string_view before, const std::array<std::string, 2>& numbers) {
    list.add({before, numbers[0], frame.between, numbers[1], frame.after});
  };
  for (const Point& point : set.points) add(frame.before_point, speller.pair(point));
  for (const Ray& ray : set.rays) add(frame.before_ray, speller.pair(ray));
}

void append_text(List list, const Generators& generators, const Names& /*names*/, Speller speller) {
  append_generators(list, generators, speller, {"point ", "ray ", " ", ""});
  if (list.empty()) list.add({"false"});
}

/// Whether the rows alone would be read with their variables on the right axes.
bool names_show_axes(RowSpan rows, const Names& names) {
  const bool has_x = std::any_of(rows.begin(), rows.end(), [](auto& row) { return row.a != 0; });
  const bool has_y = std::any_of(rows.begin(), rows.end(), [](auto& row) { return row.b != 0; });
  std::vector<std::string> mentioned;
  if (has_x) mentioned.push_back(names.x);
  if (has_y) mentioned.push_back(names.y);
  if (std::ranges::any_of(mentioned, looks_like_a_product)) return false;
  const Names read = natural_axes(mentioned);
  return (!has_x || read.x == names.x) && (!has_y || read.y == names.y);
}

void append_json(std::string& out, RowSpan rows, Speller speller) {
  out += R"("inequalities": [)";
  List list(out, ", ");
  for (const Inequality& row : rows) {
    const auto [a, b, c] = speller.triple(row);
    list.add({"[\"", a, "\", \"", b, "\", \"", c, "\"]"});
  }
  out += ']';
}

void append_json(std::string& out, const Generators& generators, Speller speller) {
  const auto append = [&](std::string_view key, const auto& items) {
    out += key;
    List list(out, ", ");
    for (const auto& item : items) {
      const auto [x, y] = speller.pair(item);
      list.add({"[\"", x, "\", \"", y, "\"]"});
    }
    out += ']';
  };
  append(R"("points": [)", generators.points);
  append(R"(, "rays": [)", generators.rays);
}

/// All but the closing brace.
template <class Set>
std::string open_json(const Set& set, std::string_view kind, Speller speller) {
  std::string out = kind.empty() ? "{" : fmt::format(R"({{"kind": "{}", )", kind);
  if (speller.digits) out += R"("rounded": true, )";
  append_json(out, set, speller);
  return out;
}

void append_cdd(List list, RowSpan rows, Speller speller) {
  list.add({"H-representation\nbegin\n", std::to_string(rows.size()),
            speller.digits ? " 3 real" : " 3 integer"});
  for (const Inequality& row : rows) {
    const auto [c, a, b] = speller.triple(row, Convention::cdd);
    list.add({c, " ", a, " ", b});
  }
  list.add({"end"});
}

void append_cdd(List list, const Generators& generators, Speller speller) {
  const std::size_t count = generators.points.size() + generators.rays.size();
  list.add({"V-representation\nbegin\n", std::to_string(count),
            speller.digits ? " 3 real" : " 3 rational"});
  append_generators(list, generators, speller, {"1 ", "0 ", " ", ""});
  list.add({"end"});
}

void append_csv(List list, RowSpan rows, Convention convention, Speller speller) {
  if (convention == Convention::homogeneous)
    throw std::invalid_argument(
        "the empty set has no homogeneous points; use another --convention");
  if (convention == Convention::plain) list.add({"a,b,c"});
  for (const Inequality& row : rows) {
    const auto [u, v, w] = speller.triple(row, convention);
    list.add({u, ",", v, ",", w});
  }
}

void append_csv(List list, const Generators& generators, Convention convention, Speller speller) {
  if (convention == Convention::homogeneous)
    return append_generators(list, generators, speller, {"1,", "0,", ",", ""});
  if (!generators.rays.empty()) {
    throw std::invalid_argument(
        "CSV cannot hold the rays of this set; use --to ext, json or text, or --convention "
        "homogeneous");
  }
  list.add({"x,y"});
  append_generators(list, generators, speller, {"", "", ",", ""});
}

std::string title(std::string_view kind, const WriteOptions& options) {
  return options.digits ? fmt::format("{}{}{} digits", kind, rounded_mark, *options.digits)
                        : std::string(kind);
}

template <class Set>
std::string text_heading(const Set& set, std::string_view kind, const WriteOptions& options) {
  std::string out = fmt::format("# {}\n", title(kind, options));
  if constexpr (std::same_as<Set, RowSpan>) {
    if (!names_show_axes(set, options.names))
      out += fmt::format("# --vars {},{}\n", options.names.x, options.names.y);
  }
  return out;
}

/// All but the last line break.
template <class Set>
std::string write_set(const Set& set, std::string_view kind, const WriteOptions& options) {
  const Speller speller{options.digits};
  if (options.format == Format::json) return open_json(set, kind, speller) + '}';
  std::string out;
  List lines(out, "\n");
  if (options.format == Format::text) {
    out = text_heading(set, kind, options);
    append_text(lines, set, options.names, speller);
  } else if (options.format == Format::csv) {
    if (options.digits) lines.add({"# ", title(kind, options)});
    append_csv(lines, set, options.convention, speller);
  } else {
    lines.add({"* ", title(kind, options)});
    append_cdd(lines, set, speller);
  }
  return out;
}

std::string write_incidence(const Polyhedron& polyhedron, const WriteOptions& options) {
  const bool is_json = options.format == Format::json;
  if (options.generators || !(is_json || options.format == Format::text))
    throw std::invalid_argument("--incidence goes with rows, in text or JSON");
  const RowSpan rows = polyhedron.inequalities();
  const std::string_view kind = to_string(polyhedron.kind());
  const Speller speller{options.digits};
  const Incidence found = incidence(polyhedron);
  std::string out = is_json ? open_json(rows, kind, speller) + R"(, "incidence": [)"
                            : text_heading(rows, kind, options);
  List list(out, is_json ? ", " : "\n");
  for (std::size_t i = 0; i < rows.size(); ++i) {
    Generators on_row;
    for (const std::size_t k : found.rows[i].points)
      on_row.points.push_back(found.generators.points[k]);
    for (const std::size_t k : found.rows[i].rays) on_row.rays.push_back(found.generators.rays[k]);
    list.add({is_json
                  ? "{"
                  : speller.text(rows[i], options.names) + (on_row == Generators{} ? "" : "  # ")});
    List items(out, ", ");
    is_json ? append_json(out, on_row, speller)
            : append_generators(items, on_row, speller, {"point ", "ray ", " ", ""});
    if (is_json) out += '}';
  }
  return out + (is_json ? "]}" : rows.empty() ? "true" : "");
}

}  // namespace

std::string write(const Polyhedron& polyhedron, const WriteOptions& options) {
  if (options.generators && options.format == Format::ine) {
    throw std::invalid_argument("an .ine file holds inequalities; use --to ext for generators");
  }
  if (options.incidence) return write_incidence(polyhedron, options) + '\n';
  if (options.format == Format::wkt) return write_wkt(polyhedron, options.digits) + '\n';
  if (options.format == Format::geojson) {
    // Its longitude comes first, whichever axis that is.
    const bool is_turned = geographic_axis(options.names.x) == 1U;
    return write_geojson(is_turned ? transpose(polyhedron) : polyhedron, options.digits) + '\n';
  }
  // The other tools refuse a matrix of no rows, and so does our reader of tables.
  const bool needs_a_row = options.format != Format::text && options.format != Format::json;
  const bool is_homogeneous =
      options.format == Format::csv && options.convention == Convention::homogeneous;
  const std::string_view kind = to_string(polyhedron.kind());
  if ((options.generators || options.format == Format::ext || is_homogeneous) &&
      !(needs_a_row && polyhedron.kind() == Kind::empty)) {
    return write_set(polyhedron.generators(), kind, options) + '\n';
  }
  const Inequality trivial{0, 0, 1};
  const bool pad = needs_a_row && polyhedron.size() == 0;
  return write_set<RowSpan>(pad ? RowSpan(&trivial, 1) : polyhedron.inequalities(), kind, options) +
         '\n';
}

std::string to_json(const Description& description, std::string_view kind) {
  return std::visit([&](const auto& set) { return open_json(set, kind, {}) + '}'; }, description);
}

std::string to_json(std::span<const Description> descriptions) {
  std::string out = "[";
  List list(out, ", ");
  for (const Description& description : descriptions) list.add({to_json(description)});
  return out + ']';
}

std::string json_string(std::string_view text) {
  std::string out = "\"";
  for (const char c : printable(text)) {
    if (c == '"' || c == '\\') out += '\\';
    out += c;
  }
  return out + '"';
}

std::string to_line(const Description& description, const Names& names) {
  std::string out;
  std::visit([&](const auto& set) { append_text(List(out, ", "), set, names, {}); }, description);
  return out;
}

}  // namespace hull2d::formats
