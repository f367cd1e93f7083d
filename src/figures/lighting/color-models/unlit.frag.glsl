precision highp float;

in vec3 surfaceColor;
out vec4 fragColor;

// The colour is the subject, so no light falls on it.
void main() {
  fragColor = vec4(surfaceColor, 1.0);
}
