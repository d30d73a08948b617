using System.Runtime.InteropServices;
using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Energy;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Model.Twin.Learning;

/// <summary>A stretch in which a battery mostly filled or mostly emptied.</summary>
/// <param name="EndSlot">Its last quarter-hour.</param>
/// <param name="Change">In the state of charge.</param>
internal readonly record struct Swing(int EndSlot, float Change, float ChargeKwh, float DischargeKwh, float Hours)
{
    public static Swing operator +(in Swing first, in Swing then) =>
        new(
            then.EndSlot,
            first.Change + then.Change,
            first.ChargeKwh + then.ChargeKwh,
            first.DischargeKwh + then.DischargeKwh,
            first.Hours + then.Hours
        );

    /// <summary>The deliverable energy that the battery gained.</summary>
    public double GainKwh(in BatteryLosses losses) =>
        (losses.RoundTripEfficiency * (ChargeKwh - (losses.StandbyKw * Hours))) - DischargeKwh;

    /// <summary>What reached the house, less what was put back in between. Standby that drains the cells unmetered is not in it.</summary>
    public double DeliveredKwh(in BatteryLosses losses) => Math.Min(DischargeKwh, -GainKwh(losses));
}

/// <summary>Finds a battery's swings in its readings. The thresholds are PvTwin's own choice.</summary>
/// <param name="statesOfCharge">For the slots of the past's series.</param>
internal sealed class Swings(MeteredPast past, float[] statesOfCharge, InstalledBattery battery)
{
    /// <summary>The battery has turned once this share of its capacity has gone the other way.</summary>
    private const double TurnShare = 0.05;

    /// <summary>Rounding to whole per cent and a late stamp move the state of charge by less than this.</summary>
    private const double MinJump = 0.025;

    /// <summary>100 W. Less is a controller's play.</summary>
    private const float MinGridKwh = 0.025f;

    private const int MaxStepSlots = 8,
        MaxHours = 24;

    private readonly int firstSlot = past.Series.FromSlot;
    private readonly float[] charge = past.Series.Of(Channel.BatteryCharge),
        discharge = past.Series.Of(Channel.BatteryDischarge);
    private readonly float[] import = past.Series.Of(Channel.GridImport),
        export = past.Series.Of(Channel.GridExport);
    private readonly BatteryLosses rated = BatteryLosses.Of(battery.Rated);
    private readonly List<Swing> steps = [];

    public float StateOfChargeAfter(int slot) => statesOfCharge[slot - firstSlot];

    /// <summary>Whether the house bought while the battery gave nothing.</summary>
    public bool IsEmptyIn(int slot) =>
        past.EvidenceAt(slot) == Evidence.Full
        && import[slot - firstSlot] is var kwh and > MinGridKwh
        && discharge[slot - firstSlot] < kwh / 10;

    /// <summary>
    /// The energy decides where a swing turns, so that noise in the state of charge cannot deepen it. Gaps are cut out, and so are
    /// jumps that the energy does not explain, with the time for which the value then sticks.
    /// </summary>
    public List<Swing> ByStateOfCharge(int fromSlot, int toSlot)
    {
        var perKwh = 1 / battery.Spec.UsableKwh;
        var jump = Math.Max(MinJump, 6 * ReadSteps(fromSlot, toSlot, perKwh));
        List<Swing> swings = [];
        var (run, tail, direction, isStuck) = (default(Swing), default(Swing), -1, false);
        foreach (ref readonly var step in CollectionsMarshal.AsSpan(steps))
        {
            // The capacity is not known yet, so the more energy flows, the more is let pass.
            isStuck =
                (isStuck && step.Change == 0)
                || Math.Abs(step.Change - (step.GainKwh(rated) * perKwh))
                    > jump + (2 * (step.ChargeKwh + step.DischargeKwh) * perKwh);
            if (isStuck)
            {
                continue;
            }

            tail += step;
            var onward = direction * tail.GainKwh(rated) * perKwh;
            if (onward > 1e-5)
            {
                (run, tail) = (run + tail, default);
            }
            else if (onward < -TurnShare)
            {
                swings.Add(run);
                (run, tail, direction) = (tail, default, -direction);
            }

            if (run.Hours + tail.Hours >= MaxHours)
            {
                swings.AddRange(run, tail);
                (run, tail) = (default, default);
            }
        }

        swings.AddRange(run, tail);
        return swings.FindAll(swing => swing.Hours > 0);
    }

    /// <summary>From feeding in with the battery at rest to buying with it at rest, without a gap or much charging between.</summary>
    public List<Swing> FromFullToEmpty(int fromSlot, int toSlot)
    {
        List<Swing> swings = [];
        var (sinceFull, isOpen, isListed) = (default(Swing), false, false);
        var (window, standbyKwh) = (battery.Rated.CapacityKwh, rated.StandbyKw * QuarterHours.Hours);
        for (var (slot, at) = (fromSlot, fromSlot - firstSlot); slot < toSlot; slot++, at++)
        {
            if (
                past.EvidenceAt(slot) != Evidence.Full
                || sinceFull.ChargeKwh - (rated.StandbyKw * sinceFull.Hours) > window / 4
            )
            {
                (sinceFull, isOpen) = (default, false);
            }
            else if (export[at] > 2 * MinGridKwh && charge[at] + discharge[at] - standbyKwh < export[at] / 10)
            {
                (sinceFull, isOpen, isListed) = (default, true, false);
            }
            else if (isOpen)
            {
                // Within an hour's readings, the last of the charge can come before the first of the discharge.
                var isToppingUp = sinceFull.DischargeKwh == 0 && export[at] > MinGridKwh;
                sinceFull += new Swing(
                    slot,
                    0,
                    isToppingUp ? (float)standbyKwh : charge[at],
                    discharge[at],
                    (float)QuarterHours.Hours
                );

                // A battery that is barred from feeding a car only looks empty, so a later and deeper end takes the first one's place.
                if (
                    IsEmptyIn(slot)
                    && sinceFull.DischargeKwh > window / 10
                    && !(isListed && swings[^1].GainKwh(rated) <= sinceFull.GainKwh(rated))
                )
                {
                    swings.RemoveRange(swings.Count - (isListed ? 1 : 0), isListed ? 1 : 0);
                    swings.Add(sinceFull with { Change = (float)(-window / battery.Spec.UsableKwh) });
                    isListed = true;
                }
            }
        }

        return swings;
    }

    /// <summary>Lists the steps from one known state of charge to the next.</summary>
    /// <returns>How far they typically lie from what their energy suggests.</returns>
    private double ReadSteps(int fromSlot, int toSlot, double perKwh)
    {
        steps.Clear();
        var (last, chargeKwh, dischargeKwh, slots, misses) = (float.NaN, 0f, 0f, 0, 0.0);
        for (var (slot, at) = (fromSlot, fromSlot - firstSlot); slot < toSlot; slot++, at++)
        {
            (chargeKwh, dischargeKwh) = (chargeKwh + charge[at], dischargeKwh + discharge[at]);
            slots += past.BatteryEvidenceAt(slot) == Evidence.Full ? 1 : MaxStepSlots + 1;
            if (statesOfCharge[at] is var state && !float.IsNaN(state))
            {
                if (slots <= MaxStepSlots && !float.IsNaN(last))
                {
                    var step = new Swing(
                        slot,
                        state - last,
                        chargeKwh,
                        dischargeKwh,
                        slots * (float)QuarterHours.Hours
                    );
                    misses += double.MinNative(MinJump, Math.Abs(step.Change - (step.GainKwh(rated) * perKwh)));
                    steps.Add(step);
                }

                (last, chargeKwh, dischargeKwh, slots) = (state, 0, 0, 0);
            }
        }

        return misses / Math.Max(1, steps.Count);
    }
}
