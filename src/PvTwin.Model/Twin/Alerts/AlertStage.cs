namespace PvTwin.Model.Twin.Alerts;

/// <summary>How near a deadline is, from far to near.</summary>
public enum AlertStage
{
    /// <summary>A trend points to it.</summary>
    Expected,

    TwelveMonths,
    ThreeMonths,
    OneMonth,

    /// <summary>The day has come: the tariff has ended, a new battery pays now, or a fault is there.</summary>
    Reached,

    /// <summary>The best day for the VAT switch has passed, and the next one still pays.</summary>
    Overdue,
}

/// <summary>Finds the stage that a deadline has reached.</summary>
internal static class AlertStages
{
    /// <returns>Null while the deadline is more than twelve months away.</returns>
    public static AlertStage? OfDeadline(DateOnly dueOn, DateOnly today)
    {
        if (today > dueOn)
        {
            return AlertStage.Reached;
        }

        if (today >= dueOn.AddMonths(-1))
        {
            return AlertStage.OneMonth;
        }

        if (today >= dueOn.AddMonths(-3))
        {
            return AlertStage.ThreeMonths;
        }

        return today >= dueOn.AddMonths(-12) ? AlertStage.TwelveMonths : null;
    }
}
