#include "other.lp".
