precision highp float;
precision highp int;

uniform vec3 lightDirection; // in the tangent frame, as is toEye
uniform bool silhouette; // relief mapping draws the box that holds the detail, and carves it

in vec2 polygonSt;
in float shareDown; // 0 on the polygon, and 1 at the foot of the box
in vec3 toEye;
out vec4 fragColor;

#include "detail.glsl"

void main() {
  // How far the view ray travels across the patch on its way to the full depth.
  vec2 run = -depth * toEye.xy / toEye.z;
  vec2 st = polygonSt;
  if (technique == 3) st += (1.0 - heightAt(st)) * run;
  if (technique == 4 && !silhouette) st += reliefSearch(st, run, 0.0, 1.0) * run;
  if (technique == 4 && silhouette) {
    vec2 toEdges = abs(step(0.0, run) - st) / max(abs(run), 1e-9);
    vec2 entry = st - shareDown * run;
    float share = reliefSearch(entry, run, shareDown, min(1.0, shareDown + min(toEdges.s, toEdges.t)));
    st = entry + share * run;
    // The ray has left the box without meeting the surface.
    if (!gl_FrontFacing || heightAt(st) < 0.9999 - share) discard;
  }
  fragColor = shade(st, normalAt(st), normalize(lightDirection), toEye);
}
