import { byMotion, type Motion } from './ship';

type Pose = Record<Motion, number>;

/** The ship's angles are yaw, then pitch, then roll. The tracker turns about X, the new Y and the new Z. */
function trackedPose({ surge, sway, heave, roll, pitch, yaw }: Pose, turnRad: number): Pose {
  const [sr, cr, sp, cp] = [Math.sin(roll), Math.cos(roll), Math.sin(pitch), Math.cos(pitch)];
  const [sy, cy] = [Math.sin(turnRad + yaw), Math.cos(turnRad + yaw)];
  return {
    surge: surge * Math.cos(turnRad) - sway * Math.sin(turnRad),
    sway: surge * Math.sin(turnRad) + sway * Math.cos(turnRad),
    heave,
    roll: Math.atan2(cy * sr - sy * sp * cr, cp * cr),
    pitch: Math.asin(cy * sp * cr + sy * sr),
    yaw: Math.atan2(sy * cr - cy * sp * sr, cy * cp),
  };
}

/**
 * The motions as the cameras on the carriage give them: in the basin's axes, with X towards the wavemaker. In following
 * seas the yaw is half a turn, and jumps between +π and −π.
 */
export function tracked(motions: Record<Motion, Float64Array>, headingDeg: number): Record<Motion, Float64Array> {
  const turnRad = ((180 - headingDeg) * Math.PI) / 180;
  const { surge, sway, heave, roll, pitch, yaw } = motions;
  const poses = Array.from(heave, (_, i) =>
    trackedPose(
      { surge: surge[i], sway: sway[i], heave: heave[i], roll: roll[i], pitch: pitch[i], yaw: yaw[i] },
      turnRad,
    ),
  );
  return byMotion((motion) => heave.map((_, i) => poses[i][motion]));
}
