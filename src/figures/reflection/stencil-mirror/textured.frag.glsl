precision highp float;

uniform sampler2D reflectedScene;
uniform vec2 viewportSize;
uniform vec4 flatColor; // the glass
out vec4 fragColor;

void main() {
  // The texture was drawn with this very camera, so a pixel finds its reflection at its own position.
  vec3 reflected = texture(reflectedScene, gl_FragCoord.xy / viewportSize).rgb;
  fragColor = vec4(mix(reflected, flatColor.rgb, flatColor.a), 1.0);
}
