// The exact convex hull of planar polyhedra. This header brings in the whole library.
#pragma once

#include <hull2d/analysis.h>
#include <hull2d/extreme_points.h>
#include <hull2d/generators.h>
#include <hull2d/inequality.h>
#include <hull2d/integer.h>
#include <hull2d/operations.h>
#include <hull2d/polyhedron.h>
#include <hull2d/relations.h>
