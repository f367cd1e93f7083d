precision highp float;

uniform sampler2D framebuffer;
uniform float imageOpacity;
uniform vec4 gridColor;
uniform float centreOpacity;

in vec3 ownColor; // red and green run from 0 to 1 across the screen
out vec4 fragColor;

void main() {
  vec2 inPixels = ownColor.rg * vec2(textureSize(framebuffer, 0));
  vec2 rate = max(fwidth(inPixels), 1e-6);
  vec2 fromCentre = abs(fract(inPixels) - 0.5);
  // Lines and dots fade where they are too dense to draw.
  float room = 1.0 - smoothstep(0.15, 0.5, max(rate.x, rate.y));
  vec2 line = 1.0 - smoothstep(0.0, 1.0, (0.5 - fromCentre) / rate);
  float centre = 1.0 - smoothstep(0.07, 0.07 + rate.y, length(fromCentre));
  float ink = room * max(gridColor.a * max(line.x, line.y), centreOpacity * centre);
  float alpha = mix(imageOpacity, 1.0, ink);
  fragColor = vec4(mix(texture(framebuffer, ownColor.rg).rgb, gridColor.rgb, ink / max(alpha, 1e-3)), alpha);
}
