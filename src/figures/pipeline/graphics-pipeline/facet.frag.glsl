precision highp float;

uniform vec4 tint; // its alpha is how much of the facet's own colour it replaces
uniform float opacity;
uniform float relief; // how much a facet darkens as it turns from the light
uniform vec4 edgeColor;
uniform vec2 viewportSize;

in vec4 pointView;
in vec3 ownColor;
in vec3 barycentric;
out vec4 fragColor;

void main() {
  vec3 point = pointView.xyz / pointView.w;
  vec3 across = cross(dFdx(point), dFdy(point));
  float facing = dot(across, vec3(-0.4, 0.6, 0.69)) / max(length(across), 1e-12);
  // In a small picture, the sides of cubes are thinner than a pixel, and would shimmer.
  float contrast = relief * mix(0.4, 1.0, smoothstep(200.0, 380.0, viewportSize.y));
  vec3 fill = mix(ownColor, tint.rgb, tint.a) * (1.0 + contrast * (facing - 0.7));

  vec3 pixelsToEdge = barycentric / max(fwidth(barycentric), 1e-6);
  float nearest = min(pixelsToEdge.x, min(pixelsToEdge.y, pixelsToEdge.z));
  float onEdge = edgeColor.a * (1.0 - smoothstep(0.0, 0.6 + viewportSize.y / 800.0, nearest));
  float alpha = mix(opacity, 1.0, onEdge);
  fragColor = vec4(mix(fill, edgeColor.rgb, onEdge / max(alpha, 1e-3)), alpha);
}
