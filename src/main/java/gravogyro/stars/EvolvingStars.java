package gravogyro.stars;

import gravogyro.numerics.Dense;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * Stars that die on their lifetimes. A bin of living stars is eaten away from its heavy end as the
 * turn-off passes through it, so the loss of mass is that of the continuous mass function. Remnants
 * go to components of their own, each for one kind and range of masses.
 */
public final class EvolvingStars implements Stars {
  private static final int BINS_PER_REMNANT_BIN = 4;

  /** One component of remnants, with the masses at birth that end in it. */
  private record RemnantBin(Kind kind, List<MassRange> births) {
    MassRange span() {
      return new MassRange(births.get(0).lightest(), births.get(births.size() - 1).heaviest());
    }
  }

  private final MassFunction function;
  private final StellarModels models;
  private final Remnants fates;
  private final Kicks kicks;

  private final List<MassRange> bins;
  private final List<RemnantBin> remnants = new ArrayList<>();
  private final double totalMass;
  private final double meanMass;
  private final double firstDeath;

  public EvolvingStars(
      MassFunction function, List<MassRange> bins, StellarModels models, Kicks kicks) {
    this.function = function;
    this.models = models;
    fates = models.remnants();
    this.kicks = kicks;
    this.bins = bins;
    MassRange range = new MassRange(bins.get(0).lightest(), bins.get(bins.size() - 1).heaviest());
    totalMass = Dense.sum(bins.stream().mapToDouble(function::mass).toArray());
    meanMass = totalMass / Dense.sum(bins.stream().mapToDouble(function::number).toArray());
    firstDeath = models.lifetime(range.heaviest());
    int each = (bins.size() + BINS_PER_REMNANT_BIN - 1) / BINS_PER_REMNANT_BIN;
    for (Kind kind : Kind.values()) {
      fates.bins(kind, range, each).forEach(births -> remnants.add(new RemnantBin(kind, births)));
    }
  }

  @Override
  public double meanMass() {
    return meanMass;
  }

  @Override
  public double firstDeath() {
    return firstDeath;
  }

  @Override
  public Population atBirth() {
    double[] masses = new double[bins.size() + remnants.size()];
    for (int bin = 0; bin < bins.size(); bin++) {
      masses[bin] = function.mass(bins.get(bin)) / function.number(bins.get(bin)) / meanMass;
    }
    for (int r = 0; r < remnants.size(); r++) {
      RemnantBin dark = remnants.get(r);
      masses[bins.size() + r] =
          sum(dark, dark.span(), fates::mass) / sum(dark, dark.span(), m -> 1) / meanMass;
    }
    return Population.newborn(
        masses, bins.stream().mapToDouble(bin -> function.mass(bin) / totalMass).toArray());
  }

  @Override
  public Population aged(Population past, double age, double escapeSpeed) {
    MassRange dying = new MassRange(models.turnOff(age), models.turnOff(past.age()));
    double[] masses = past.masses().clone();
    double[][] descent =
        Arrays.stream(past.descent()).map(double[]::clone).toArray(double[][]::new);
    for (int bin = 0; bin < bins.size(); bin++) {
      MassRange dead = bins.get(bin).within(dying);
      if (!dead.isEmpty()) {
        MassRange living = bins.get(bin).below(dying.lightest());
        descent[bin][bin] = function.mass(living) / totalMass;
        if (!living.isEmpty()) {
          masses[bin] = function.mass(living) / function.number(living) / meanMass;
        }
        bury(bin, dead, escapeSpeed, masses, descent);
      }
    }
    return new Population(age, masses, descent);
  }

  @Override
  public Kind kind(int component) {
    return component < bins.size() ? Kind.LIVING : remnants.get(component - bins.size()).kind;
  }

  @Override
  public List<Component> components(Population population) {
    double turnOff = models.turnOff(population.age());
    List<Component> components = new ArrayList<>();
    for (MassRange bin : bins) {
      MassRange living = bin.below(turnOff).isEmpty() ? bin : bin.below(turnOff);
      boolean isDying = bin.lightest() < turnOff && turnOff < bin.heaviest();
      double giants = isDying ? function.density(turnOff) * models.giantLight(population.age()) : 0;
      double light = (function.sum(living, models::luminosity) + giants) / function.number(living);
      double mass = meanMass * population.masses()[components.size()];
      components.add(new Component(Kind.LIVING, living, mass, light));
    }
    for (RemnantBin dark : remnants) {
      double mass = meanMass * population.masses()[components.size()];
      components.add(new Component(dark.kind, dark.span(), mass, 0));
    }
    return components;
  }

  @Override
  public Optional<MassFunction> function() {
    return Optional.of(function);
  }

  /** Adds the remnants that stay to their components, and updates those components' mean masses. */
  private void bury(
      int bin, MassRange dead, double escapeSpeed, double[] masses, double[][] descent) {
    for (int r = 0; r < remnants.size(); r++) {
      RemnantBin dark = remnants.get(r);
      DoubleUnaryOperator kept =
          m ->
              kicks.retained(dark.kind, fates.fallback(m), fates.byElectronCapture(m), escapeSpeed);
      double mass = sum(dark, dead, m -> kept.applyAsDouble(m) * fates.mass(m)) / totalMass;
      if (mass > 0) {
        int c = bins.size() + r;
        double number = sum(dark, dead, kept) * meanMass / totalMass;
        double before = Dense.sum(descent[c]);
        masses[c] = (before + mass) / (before / masses[c] + number);
        descent[c][bin] += mass;
      }
    }
  }

  /** Over those of a bin's progenitors that lie in a range. */
  private double sum(RemnantBin bin, MassRange range, DoubleUnaryOperator property) {
    return Dense.sum(
        bin.births.stream()
            .mapToDouble(part -> function.sum(part.within(range), property))
            .toArray());
  }
}
