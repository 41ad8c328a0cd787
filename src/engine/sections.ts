import type { Model, Section } from '../model/types.ts';
import { createDeformations, type Deformations } from './averaging.ts';
import { FiberBatch } from './materials/fiber-batch.ts';
import { SectionLaws } from './section-laws.ts';
import { sectionProperties, type SectionProperties, type StripGroup } from './section-properties.ts';

/** A symmetric 2×2 matrix for every station. */
export interface SectionTangents {
  /** ∂N/∂ε₀ */
  readonly axial: Float64Array;
  /** ∂N/∂κ = ∂M/∂ε₀ */
  readonly coupling: Float64Array;
  /** ∂M/∂κ */
  readonly bending: Float64Array;
}

/** One material's fibers at all the stations that share a section, station after station. */
interface Layer {
  readonly stations: Int32Array;
  readonly offsets: Float64Array;
  readonly areas: Float64Array;
  readonly fibers: FiberBatch;
}

function createTangents(count: number): SectionTangents {
  return {
    axial: new Float64Array(count),
    coupling: new Float64Array(count),
    bending: new Float64Array(count),
  };
}

function createLayer({ material, offsets, areas }: StripGroup, stations: Int32Array): Layer {
  const fibers = new FiberBatch(material, stations.length * offsets.length);
  return { stations, offsets, areas, fibers };
}

/** The fiber sections at a list of stations. Set `local` and `nonlocal`, `update`, and `commit` once converged. */
export class Sections {
  readonly properties: SectionProperties[];
  readonly local: Deformations;
  readonly nonlocal: Deformations;
  readonly axialForce: Float64Array;
  readonly moment: Float64Array;
  /** With respect to the local deformations. */
  readonly tangent: SectionTangents;
  /** With respect to the averaged ones. */
  readonly nonlocalTangent: SectionTangents;
  readonly layers: Layer[] = [];
  private readonly laws: SectionLaws;

  constructor(sections: Section[], materials: Model['materials']) {
    const count = sections.length;
    const distinct = new Map(
      [...new Set(sections)].map((section) => [section, sectionProperties(section, materials)]),
    );
    this.properties = sections.map((section) => distinct.get(section)!);
    for (const [section, { groups }] of distinct) {
      const stations = Int32Array.from(sections.flatMap((other, i) => (other === section ? [i] : [])));
      this.layers.push(...groups.map((group) => createLayer(group, stations)));
    }
    this.laws = new SectionLaws(sections);
    this.local = createDeformations(count);
    this.nonlocal = createDeformations(count);
    this.axialForce = new Float64Array(count);
    this.moment = new Float64Array(count);
    this.tangent = createTangents(count);
    this.nonlocalTangent = createTangents(count);
  }

  update(): void {
    const { axialForce, moment, tangent, nonlocalTangent } = this;
    for (let i = 0; i < axialForce.length; i++) {
      axialForce[i] = moment[i] = 0;
      tangent.axial[i] = tangent.coupling[i] = tangent.bending[i] = 0;
      nonlocalTangent.axial[i] = nonlocalTangent.coupling[i] = nonlocalTangent.bending[i] = 0;
    }
    for (let n = 0; n < this.layers.length; n++) {
      const layer = this.layers[n];
      this.spreadStrains(layer);
      layer.fibers.update();
      this.sumFibers(layer);
    }
    this.laws.addTo(this);
  }

  commit(): void {
    for (let n = 0; n < this.layers.length; n++) this.layers[n].fibers.commit();
    this.laws.commit();
  }

  private spreadStrains({ stations, offsets, fibers }: Layer): void {
    const { strain, nonlocalStrain } = fibers;
    const { local, nonlocal } = this;
    for (let n = 0, fiber = 0; n < stations.length; n++) {
      const i = stations[n];
      const axialStrain = local.axialStrain[i];
      const curvature = local.curvature[i];
      const meanAxialStrain = nonlocal.axialStrain[i];
      const meanCurvature = nonlocal.curvature[i];
      for (let strip = 0; strip < offsets.length; strip++, fiber++) {
        const y = offsets[strip];
        strain[fiber] = axialStrain - y * curvature;
        nonlocalStrain[fiber] = meanAxialStrain - y * meanCurvature;
      }
    }
  }

  private sumFibers({ stations, offsets, areas, fibers }: Layer): void {
    const { stress, tangent, nonlocalTangent } = fibers;
    for (let n = 0, fiber = 0; n < stations.length; n++) {
      const i = stations[n];
      let force = 0;
      let moment = 0;
      let axial = 0;
      let coupling = 0;
      let bending = 0;
      for (let strip = 0; strip < offsets.length; strip++, fiber++) {
        const y = offsets[strip];
        const area = areas[strip];
        const pull = stress[fiber] * area;
        const stiffness = tangent[fiber] * area;
        force += pull;
        moment -= pull * y;
        axial += stiffness;
        coupling -= stiffness * y;
        bending += stiffness * y * y;
        // Few fibers are softening at any one time.
        if (nonlocalTangent[fiber] !== 0) {
          const softening = nonlocalTangent[fiber] * area;
          this.nonlocalTangent.axial[i] += softening;
          this.nonlocalTangent.coupling[i] -= softening * y;
          this.nonlocalTangent.bending[i] += softening * y * y;
        }
      }
      this.axialForce[i] += force;
      this.moment[i] += moment;
      this.tangent.axial[i] += axial;
      this.tangent.coupling[i] += coupling;
      this.tangent.bending[i] += bending;
    }
  }
}
