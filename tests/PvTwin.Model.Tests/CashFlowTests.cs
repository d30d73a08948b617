using CsCheck;
using Google.OrTools.LinearSolver;
using PvTwin.Model.Finance;

namespace PvTwin.Model.Tests;

public sealed class CashFlowTests
{
    [Fact]
    public void The_present_value_at_the_IRR_is_zero() =>
        Gen.Select(Gen.Double[1000, 30_000], Gen.Double[-50, 3000].Array[5, 30], Gen.Double[0, 0.05])
            .ForAll(300, sample =>
            {
                var (paidEur, years, inflation) = sample;
                var start = Day("2020-01-01");
                var flows = new CashFlows(
                    [
                        new(start, LedgerItem.PvPurchase, paidEur, -1),
                        .. years.Select(
                            (eur, age) => new LedgerLine(new(2020 + age, 12, 31), LedgerItem.Savings, eur, 1)
                        ),
                    ],
                    start
                );
                double ValueAt(double rate) =>
                    years.Select((eur, age) => eur / Math.Pow((1 + rate) * (1 + inflation), age + 1)).Sum() - paidEur;

                if (flows.RealIrr(new Inflation(inflation)) is { } irr)
                {
                    ValueAt(irr).ShouldBe(0, 0.01);
                }
                else
                {
                    ValueAt(-0.3).ShouldBeLessThan(0);
                }
            });
}
