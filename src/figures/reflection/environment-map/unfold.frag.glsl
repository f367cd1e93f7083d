uniform bool isRound;

in vec2 surfaceUv;
out vec4 fragColor;

void main() {
  if (isRound && length(surfaceUv - 0.5) > 0.5) discard;
  fragColor = vec4(lookUp(directionAt(surfaceUv)), 1.0);
}
