// No model: this runs once for every pixel.
void mainImage(out vec4 color, in vec2 pixel) {
  vec2 p = pixel / iResolution.y;
  vec2 probe = iMouse.xy / iResolution.y;

  // Two sets of ripples add up, or cancel out.
  float a = distance(p, vec2(0.35, 0.55));
  float b = distance(p, probe);
  float wave = sin(70.0 * a - 4.0 * iTime)
    + sin(70.0 * b - 4.0 * iTime);

  vec3 deep = vec3(0.05, 0.2, 0.4);
  vec3 crest = vec3(0.7, 0.95, 1);
  float height = 0.5 + wave / 4.0;
  color = vec4(mix(deep, crest, height), 1);
}
