using Marten;
using PvTwin.Core;
using PvTwin.Core.Http;
using PvTwin.Identity;
using PvTwin.Model.Research;
using PvTwin.Model.Words;

namespace PvTwin.Research;

/// <summary>Starts, shows and deletes an account's studies.</summary>
internal static class StudyOperations
{
    private const int MaxKeptStudies = 50;
    private const int MaxRunningStudies = 3;

    /// <summary>Progress is told in tenths, as a finer figure would give away the cohort's size.</summary>
    private const int ProgressSteps = 10;

    public static async Task<StudyView> StartAsync(Caller caller, StartStudy command, OperationContext context)
    {
        command.Scenario.Check();
        var year = await ChooseYearAsync(caller, command.Year, context);

        // Under the lock, two studies that start at once are both counted.
        await context.Session.TakeAdvisoryLockAsync(caller.AccountId, context.Cancellation);
        var others = await StudiesOfAsync(caller, context);
        var running = others.Count(other => other.FinishedAt is null);
        Refusal.Unless(
            others.Count < MaxKeptStudies && running < MaxRunningStudies,
            StatusCodes.Status409Conflict,
            ResearchRefusalMessages.TooManyStudies(MaxKeptStudies, MaxRunningStudies)
        );

        var study = new CohortStudy(Guid.NewGuid(), caller.AccountId, year, command.Scenario, context.Now);
        context.Session.Insert(study);
        await context.Bus.SendAsync(new RunStudy(study.Id));
        return StudyView.Of(study, progress: 0);
    }

    public static async Task<Page<StudyView>> ListAsync(Caller caller, OperationContext context)
    {
        var studies = await StudiesOfAsync(caller, context);
        List<StudyView> views = [];
        foreach (var study in studies.OrderByDescending(study => study.StartedAt).ThenBy(study => study.Id))
        {
            views.Add(StudyView.Of(study, await ProgressOfAsync(study, context)));
        }

        return new Page<StudyView>(views, Next: null);
    }

    /// <summary>A study's progress and, once it has finished, its results for the systems that still consent.</summary>
    public static async Task<StudyView> ViewAsync(Caller caller, string studyId, OperationContext context)
    {
        var study = await FindAsync(caller, studyId, context);
        var view = StudyView.Of(study, await ProgressOfAsync(study, context));
        if (study.FinishedAt is null)
        {
            return view;
        }

        var results = await new ConsentingSystems(caller.AccountId, context).ResultsAsync(study);
        return view with { Items = [.. study.Scenario.Table(results)], NoteMessage = NoteOn(study, results) };
    }

    /// <exception cref="RefusalException">The study has not finished.</exception>
    public static async Task<IReadOnlyList<GroupRow>> FinalRowsAsync(
        Caller caller,
        string studyId,
        OperationContext context
    )
    {
        var view = await ViewAsync(caller, studyId, context);
        var isFinished = view.FinishedAt is not null;
        Refusal.Unless(isFinished, StatusCodes.Status409Conflict, ResearchRefusalMessages.StillRunning());
        return view.Items;
    }

    public static async Task DeleteAsync(Caller caller, string studyId, OperationContext context)
    {
        // The lock keeps a step that is under way from storing results afterwards.
        await context.Session.TakeAdvisoryLockAsync(caller.AccountId, context.Cancellation);
        var study = await FindAsync(caller, studyId, context);
        Erase(study.Id, context);
    }

    public static void Erase(Guid studyId, OperationContext context)
    {
        context.Session.Delete<CohortStudy>(studyId);
        context.Session.DeleteWhere<StudyResult>(result => result.StudyId == studyId);
    }

    /// <param name="wantedYear">Null for the year in which the most systems have interval readings.</param>
    private static async Task<int> ChooseYearAsync(Caller caller, int? wantedYear, OperationContext context)
    {
        ResearchYear.CheckYear(wantedYear);

        var consenting = await ConsentingSystems.CaughtUpAsync(caller.AccountId, context);
        var allYears = await consenting.AllYearsAsync();
        var withIntervals = allYears.FindAll(shares => shares.HasIntervals);

        var year = wantedYear ?? Cohort.FullestYear(withIntervals);
        if (year is null || !Cohort.Years(withIntervals).Contains(year.Value))
        {
            throw new RefusalException(StatusCodes.Status409Conflict, ResearchRefusalMessages.TooFewForStudy());
        }

        return year.Value;
    }

    private static async Task<double> ProgressOfAsync(CohortStudy study, OperationContext context)
    {
        if (study.FinishedAt is not null)
        {
            return 1;
        }

        var (all, done) = await new ConsentingSystems(study.AccountId, context).ProgressAsync(study);
        var stepsDone = ProgressSteps * done / Math.Max(1, all);

        // Only a finished study takes the last step.
        return (double)Math.Min(stepsDone, ProgressSteps - 1) / ProgressSteps;
    }

    private static Message? NoteOn(CohortStudy study, List<ReplayPair> results)
    {
        if (results.Count < RuleOfTen.MinSystems)
        {
            return ResearchNoteMessages.TooFewStillConsent();
        }

        return study.Scenario.SinglesOutAFew(results) ? ResearchNoteMessages.OnlyBaseline() : null;
    }

    private static Task<IReadOnlyList<CohortStudy>> StudiesOfAsync(Caller caller, OperationContext context) =>
        context
            .Session.Query<CohortStudy>()
            .Where(study => study.AccountId == caller.AccountId)
            .ToListAsync(context.Cancellation);

    /// <summary>Another account's study gets the same answer as one that does not exist.</summary>
    private static async Task<CohortStudy> FindAsync(Caller caller, string studyId, OperationContext context)
    {
        var study = Guid.TryParse(studyId, out var id)
            ? await context.Session.LoadAsync<CohortStudy>(id, context.Cancellation)
            : null;
        if (study?.AccountId != caller.AccountId)
        {
            throw new RefusalException(StatusCodes.Status404NotFound, ResearchRefusalMessages.NoSuchStudy());
        }

        return study;
    }
}
