// The C library's functions differ in their last digits from one library to another. These are
// rounded correctly, so that a seed draws the same cases on every machine.
#pragma once

namespace hullcheck::portable {

double sin(double angle);
double cos(double angle);
double hypot(double x, double y);
double log10(double value);

}  // namespace hullcheck::portable
