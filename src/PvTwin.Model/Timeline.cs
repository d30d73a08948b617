namespace PvTwin.Model;

/// <summary>A value that changes on certain days, which are added in order.</summary>
/// <param name="first">The value before any change.</param>
internal sealed class Timeline<T>(T first)
{
    private readonly List<(DateOnly From, T Value)> steps = [(DateOnly.MinValue, first)];

    public T Last => steps[^1].Value;

    public IEnumerable<T> Values => steps.Select(step => step.Value);

    public void Add(DateOnly from, T value) => steps.Add((from, value));

    /// <summary>The value that holds on the day. Of several changes on one day, the last counts.</summary>
    public T On(DateOnly day)
    {
        var index = steps.Count - 1;
        while (steps[index].From > day)
        {
            index--;
        }

        return steps[index].Value;
    }
}
