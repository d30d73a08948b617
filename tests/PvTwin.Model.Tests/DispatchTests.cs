using CsCheck;
using Google.OrTools.LinearSolver;
using PvTwin.Model.Batteries;
using PvTwin.Model.Twin.Plants;

namespace PvTwin.Model.Tests;

public sealed class DispatchTests
{
    private const int Slots = 4 * 96;
    private const double NoCap = double.PositiveInfinity;

    private static readonly Gen<ResidualLoadSeries> Days = Gen.Select(
        Gen.Float[0, 1].Array[Slots],
        Gen.Float[0, 0.8f].Array[Slots],
        Gen.Bool,
        (sun, load, flickers) =>
        {
            var days = new ResidualLoadSeries(Slots);
            for (var slot = 0; slot < Slots; slot++)
            {
                days.Generation[slot] = sun[slot] * 2.5f * MathF.Max(0, MathF.Sin(MathF.PI * ((slot % 96) - 24) / 48));
                days.Consumption[slot] = days.Demand[slot] = load[slot];
                days.Overlap[slot] = flickers ? 0.2f * MathF.Min(days.Generation[slot], load[slot]) : 0;
            }

            return days;
        }
    );

    private static readonly Gen<BatteryLimits> Batteries = Gen.Select(
        Gen.Double[0.5, 15],
        Gen.Double[0.5, 8],
        Gen.Double[0.5, 8],
        Gen.Double[0.7, 1],
        Gen.Double[0, 0.05],
        (kwh, charge, discharge, kept, standby) => new BatteryLimits(kwh, charge, discharge, kept, standby)
    );

    [Fact]
    public void Energy_is_conserved() =>
        Gen.Select(Days, Batteries, Gen.Double[1, 10])
            .ForAll(200, sample =>
            {
                var (days, battery, capKw) = sample;
                var sums = days.Simulate(1, [new DispatchCase(battery, capKw)])[0];

                (days.Generation.Sum() + sums.Import + sums.Discharge).ShouldBe(
                    days.Consumption.Sum() + sums.Export + sums.Charge + sums.Curtailed,
                    0.005
                );
                (
                    ((sums.Charge - (battery.StandbyKw * Slots / 4)) * battery.RoundTripEfficiency) - sums.Discharge
                ).ShouldBeInRange(-0.005, battery.CapacityKwh + 0.005);
            });

    [Fact]
    public void Charge_and_power_stay_within_bounds_in_every_interval() =>
        Gen.Select(Days, Batteries)
            .ForAll(30, sample =>
            {
                var days = sample.Item1;
                var battery = sample.Item2 with { StandbyKw = 0 };
                var engine = new Dispatch(1);
                engine.Set(0, 1, battery, exportCapKw: 3);
                for (var slot = 0; slot < Slots; slot++)
                {
                    engine.Run(days.Slice(slot, 1));
                    engine.StoredKwh[0].ShouldBeInRange(0, (float)battery.CapacityKwh);
                    engine.Totals(0).Charge.ShouldBeInRange(0, (battery.ChargeKw / 4) + 1e-5);
                    engine.Totals(0).Discharge.ShouldBeInRange(0, (battery.DischargeKw / 4) + 1e-5);
                    engine.Totals(0).Export.ShouldBeInRange(-1e-5, 0.75);
                }
            });

    [Fact]
    public void A_larger_battery_never_buys_more() =>
        Gen.Select(Days, Batteries, Gen.Double[0, 10])
            .ForAll(200, sample =>
            {
                var (days, battery, moreKwh) = sample;
                var sums = days.Simulate(
                    1,
                    [
                        new DispatchCase(battery, NoCap),
                        new DispatchCase(battery with { CapacityKwh = battery.CapacityKwh + moreKwh }, NoCap),
                    ]
                );

                sums[1].Import.ShouldBeLessThanOrEqualTo(sums[0].Import + 1e-3);
            });

    [Fact]
    public void Vector_lanes_give_what_the_scalar_path_gives() =>
        Gen.Select(Days, Batteries.Array[2, 40])
            .ForAll(40, sample =>
            {
                var (days, batteries) = sample;
                var lanes = batteries
                    .Select((battery, index) => new DispatchCase(battery, 2.0 + index, index % 3 * 0.5))
                    .ToList();

                days.Simulate(1.3, lanes).ShouldBe(lanes.Select(lane => days.Simulate(1.3, [lane])[0]));
            });

    [Fact]
    public void The_least_peak_is_that_of_a_linear_programme() =>
        Gen.Select(Days, Batteries)
            .ForAll(25, sample =>
            {
                var days = sample.Item1;
                var battery = sample.Item2 with { StandbyKw = 0 };
                var (surplus, deficit) = days.Balance(1, 0);
                var peakKw = LeastPeak.PeakKw(surplus, deficit, battery);
                var schedule = LeastPeak.Schedule(surplus, deficit, battery, peakKw).ToList();
                var capKw = 0.6 * peakKw;

                var (dischargeKwh, solvedPeakKw, lostKwh) = Solve(surplus, deficit, battery, capKw);

                peakKw.ShouldBe(solvedPeakKw, 1e-4);
                schedule.Sum(step => step.DischargeKwh).ShouldBe(dischargeKwh, 1e-3);
                schedule
                    .Select((step, slot) => 4 * (surplus[slot] - step.ChargeKwh))
                    .Max()
                    .ShouldBe(solvedPeakKw, 1e-3);
                days.Simulate(1, [new DispatchCase(battery, capKw, capKw)])[0].Curtailed.ShouldBe(lostKwh, 2e-3);
            });

    /// <summary>The most discharge; then, keeping that, the least peak, and the least energy above a cap.</summary>
    private static (double DischargeKwh, double PeakKw, double LostKwh) Solve(
        double[] surplus,
        double[] deficit,
        BatteryLimits battery,
        double capKw
    )
    {
        using var solver = Solver.CreateSolver("GLOP");
        var peak = solver.MakeNumVar(0, double.PositiveInfinity, "");
        var stored = new LinearExpr();
        var discharged = new LinearExpr();
        var lost = new LinearExpr();
        for (var slot = 0; slot < surplus.Length; slot++)
        {
            var charge = solver.MakeNumVar(0, Math.Min(surplus[slot], battery.ChargeKw / 4), "");
            var discharge = solver.MakeNumVar(0, Math.Min(deficit[slot], battery.DischargeKw / 4), "");
            var after = solver.MakeNumVar(0, battery.CapacityKwh, "");
            var cut = solver.MakeNumVar(0, double.PositiveInfinity, "");
            solver.Add(after + discharge <= battery.CapacityKwh);
            solver.Add(after + discharge - (battery.RoundTripEfficiency * charge) - stored == 0);
            solver.Add(charge + (0.25 * peak) >= surplus[slot]);
            solver.Add(charge + cut >= surplus[slot] - (capKw / 4));
            stored = 1.0 * after;
            discharged += discharge;
            lost += cut;
        }

        double Least(LinearExpr objective)
        {
            solver.Minimize(objective);
            solver.Solve().ShouldBe(Solver.ResultStatus.OPTIMAL);
            return solver.Objective().Value();
        }

        var most = -Least(-discharged);
        solver.Add(discharged >= most - 1e-7);
        return (most, Least(1.0 * peak), Least(lost));
    }
}
