const float PI = 3.14159265;

// The share of a disc of radius 1 that lies behind a straight edge, whose distance past the centre is `reach`.
float behindEdge(float reach) {
  float x = clamp(reach, -1.0, 1.0);
  return 0.5 + (asin(x) + x * sqrt(max(1.0 - x * x, 0.0))) / PI;
}

// From each point of the lens, a pixel sees another point of the object's plane, and those points fill a disc: the blur.
// So the share of the lens that sees a round object is the share of that disc which the object overlaps.
float coverage(float apart, float radius, float blur) {
  float large = max(radius, blur);
  float small = min(radius, blur);
  // The common chord cuts each circle. A much larger one is as good as straight, and its part would be all rounding.
  float gap = max(apart, 1e-6);
  float toChord = (gap * gap + large * large - small * small) / (2.0 * gap);
  float exact = large * large * behindEdge(-toChord / large) + small * small * behindEdge((toChord - gap) / small);
  float straight = small * small * behindEdge((large - apart) / small);
  return (large > 16.0 * small ? straight : exact) / (blur * blur);
}
